import { beforeEach, expect, test } from '@jest/globals';
import { diagnose, encode } from '@x/cbor-canonical';
import { decodeUnverified } from '@x/cose-core';
import { pairFiles } from '../keys.ts';
import { expectFailure, load, ok, save } from '../shell.ts';

beforeEach(() => save({ ...pairFiles('a'), note: 'hello' }));

test.each([
  ['cwt-claims={"iss":"a","exp":"1970-01-02","own":1}', 15, '{1: "a", 4: 86400, "own": 1}'],
  ['15={"1":"a","$text:iss":"b"}', 15, '{1: "a", "iss": "b"}'],
  ['cwt-claims={"$map":[[1,"a"]]}', 15, '{1: "a"}'],
  ['kccs={"sub":"a"}', 14, '{2: "a"}'],
  ['own={"iss":"a"}', 'own', '{"iss": "a"}'],
  ['crit=["content-type","own"] --content-type a/b --header own=1', 2, '[3, "own"]'],
  ['x5t=["SHA-256",{"$bytes":"01"}]', 34, "[-16, h'01']"],
  ['x5chain=[{"$bytes":"3081"}]', 33, "h'3081'"],
])('--header %s', async (flags, label, expected) => {
  await ok(`sign note -k a.pem -o message --header ${flags}`);
  const { protectedHeaders } = decodeUnverified(load('message'));
  expect(diagnose(encode(protectedHeaders.get(label)))).toBe(expected);
});

test.each([
  ['cwt-claims={"exp":"2030-02-30"}', /no date/],
  ['x5chain=chain.pem', /certificates, as DER or PEM/],
])('--header %s is refused', async (flag, says) => {
  await expectFailure(`sign note -k a.pem -o message --header ${flag}`, 2, says);
});
