// The times of RFC 5280 section 4.1.2.5.
import { GeneralizedTime, type AsnType } from 'asn1js';

/** Whether a time is in the calendar. The library reads 30 February as a day in March. */
export function timeExists(time: AsnType): boolean {
  const text = new TextDecoder().decode(time.valueBeforeDecodeView.subarray(2));
  // From 1950 to 2049, the years with the same last digits in this century leap alike.
  const full = time instanceof GeneralizedTime ? text : `20${text}`;
  const [, year, month, day, hour, minute = '00', second = '00'] =
    /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)?(\d\d)?/.exec(full) ?? [];
  const written = `${year}-${month}-${day}T${hour}:${minute}:${second}.000Z`;
  return new Date(written).toJSON() === written;
}
