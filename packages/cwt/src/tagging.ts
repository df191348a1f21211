// The CWT tag: RFC 8392 section 6.
import { TAG_CWT } from '@x/cose-core/iana';
import { concatBytes, type Bytes } from '@x/cose-core/toolkit';
import { invalidArgument } from './errors.ts';

interface Tagging {
  readonly cwtTag?: boolean | undefined;
  readonly tagged?: boolean | undefined;
}

/** RFC 8949 section 3: the head of a tag whose number is in the next byte. */
const ONE_BYTE_TAG = 0xd8;

/** Refuses a CWT tag that no COSE tag would follow. */
export function checkTagging({ cwtTag, tagged }: Tagging): void {
  if (cwtTag && tagged === false) {
    throw invalidArgument('cwtTag needs the tag of the message: leave out tagged');
  }
}

/** A message under tag 61, if the caller asks for that. */
export function withCwtTag(message: Bytes, { cwtTag }: Tagging): Bytes {
  return cwtTag ? concatBytes([Uint8Array.of(ONE_BYTE_TAG, TAG_CWT), message]) : message;
}
