// How a venue’s pages speak of lengths, times, weeks and rooms.
import { messages } from '../../shared/language/messages.ts';

export const words = messages('venue-time', {
  minutes: '{minutes, number} min',
  hours: '{hours, plural, one {# hour} other {# hours}}',
  hoursAndMinutes: '{hours, number} h {minutes, number} min',
  request: '{sessions, plural, one {# session} other {# sessions}} of {length}',
  flexibleRequest: '{sessions, plural, one {# session} other {# sessions}} of {shortest} to {longest}',
  people: '{size, plural, one {# person} other {# people}}',
  everyWeek: 'Every week',
  weekOf: 'Week of {date}',
  term: {
    unbroken:
      '{rhythm, select, weekly {Every week, } fortnightly {Every other week, } other {}}{first} to {last}',
    except:
      '{rhythm, select, weekly {Every week, } fortnightly {Every other week, } other {}}{first} to {last}, except the {count, plural, one {week} other {weeks}} of {mondays}',
    weeksOff:
      '{rhythm, select, weekly {Every week, } fortnightly {Every other week, } other {}}{first} to {last}, with {count, plural, one {# week} other {# weeks}} off',
  },
  zone: '{zone} time',
  slots: '{count, plural, one {# slot} other {# slots}}',
  noRoom: 'Slots',
  holds: 'Holds {capacity, number}',
  keptBack: 'Kept for one-off use',
  free: 'Free',
  inUse: 'Shared space in use',
  activity: 'Activity {number, number}',
});
