import { messages } from '../../shared/language/messages.ts';

export const words = messages('language', {
  language: 'Language',
  comma: ', ',
  semicolon: '; ',
  shortenedList: '{names} and {count, plural, one {# other} other {# others}}',
  underPercent: '<{percent}',
  overPercent: '>{percent}',
});
