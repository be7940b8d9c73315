// A timetable, as the office, the groups and the public all see it.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('venue-week', {
  sheet: {
    room: 'Room',
    allRooms: 'All rooms',
    print: 'Print',
    fixed: 'Fixed',
    kept: 'To be kept',
    empty: 'Nothing is booked.',
    draft: 'Draft, not yet published',
  },
  when: { room: 'Room', day: 'Day', from: 'From', until: 'Until', taken: '{time} (taken)' },
  search: {
    title: 'Making the timetable',
    lead: 'You can leave this page and come back.',
    stages: {
      shares: 'Reading the requests',
      level: 'Finding sessions for as many groups as possible',
      welfare: 'Moving groups to the times that they prefer',
    },
    served: '{served, number} of {all, plural, one {# group} other {# groups}} placed so far.',
    gap: 'Within {gap} of the best possible.',
    elapsed: '{seconds, plural, one {# second} other {# seconds}} so far',
    stop: 'Stop and use the best so far',
  },
  feed: {
    page: 'Address of the page',
    calendar: 'Address of the calendar',
    calendarHint:
      'Add it in a calendar program under “From URL” or “Subscribe”. The calendar then follows every change, usually within a day.',
    subscribe: 'Subscribe in my calendar',
    open: 'Open the page',
    changed: 'Last changed {time}',
    unpublished: 'The timetable is not published yet. It will appear here.',
    gone: 'This timetable is not here',
    goneWhy:
      'The address is incomplete, or the office has switched it off. Ask the office for the current one.',
    failed: 'The timetable could not be loaded',
    retrying: 'The server cannot be reached. This page tries again every minute.',
    stale: 'The server cannot be reached, so this may be out of date.',
    views: 'Show the timetable',
    byRoom: 'By room',
    byGroup: 'By group',
  },
  find: 'Find a group',
  nobodyFound: 'No group matches.',
  showMore: 'Show {count, number} more',
  calendarFile: 'Calendar file',
});
