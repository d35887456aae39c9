// Dates by the user's own clock, which the server does not know.

/** When work begins, unless the user says otherwise. */
export const FIRST_HOUR = 8;

const RELATIVE = /^(\p{L}*)[\s,]*([01]?\d|2[0-3]):([0-5]\d)$/u;
const DAY_NAMES = [
  /^(sun(day)?|(周|星期)[日天])$/,
  /^(mon(day)?|(周|星期)一)$/,
  /^(tue(s|sday)?|(周|星期)二)$/,
  /^(wed(nesday)?|(周|星期)三)$/,
  /^(thu(rs|rsday)?|(周|星期)四)$/,
  /^(fri(day)?|(周|星期)五)$/,
  /^(sat(urday)?|(周|星期)六)$/,
];

export const twoDigits = (number) => String(number).padStart(2, "0");

/** A date as an input holds it. */
export function written(date) {
  const day = `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
  return `${day} ${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
}

/** The next such weekday after today, counted from Sunday, at this time. */
export function next(weekday, hour = FIRST_HOUR, minute = 0) {
  const date = new Date();
  date.setDate(date.getDate() + 1 + ((weekday + 6 - date.getDay()) % 7));
  date.setHours(hour, minute);
  return date;
}

/**
 * The date that "Monday 08:00" or "14:00" means today, or nothing for any other text. It takes
 * the text's place, since a saved problem must not move with the week.
 */
export function meantToday(text) {
  const [, word, hour, minute] = RELATIVE.exec(text.normalize("NFKC").trim().toLowerCase()) ?? [];
  const weekday = DAY_NAMES.findIndex((name) => name.test(word));
  if (hour === undefined || (word && weekday < 0)) {
    return undefined;
  }
  const today = new Date();
  today.setHours(hour, minute);
  return written(word && weekday !== today.getDay() ? next(weekday, hour, minute) : today);
}
