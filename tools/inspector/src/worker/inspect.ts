import { CoseError, type Registry } from '@x/cose';
import { describeDocument, judgeMessage, unwrapInput, type JudgeOptions } from '@x/cose-inspect';
import type { Form, Outcome, Report } from '../protocol.ts';
import { reasonOf, refusal, sentence } from './advice.ts';
import { claimContents, payloadContents } from './contents.ts';
import { FieldError, read, readOptions, readTime, readTrusted, typeIn } from './options.ts';
import { rowsOf } from './rows.ts';
import { scopeOf } from './scope.ts';
import { choicesIn, selectionIn, type Selection } from './selection.ts';
import { readTrust } from './trust.ts';

/** Values are kept whole in a message of up to this many bytes. */
const WHOLE_VALUES = 32_768;

const NO_KEY: Outcome = {
  state: 'unverified',
  reasons: ['Anyone could have written what is shown here. Add a key to check it.'],
  field: 'key',
};

const NO_CHOICE: Outcome = {
  state: 'unverified',
  reasons: ['This is no message itself, but it holds some. Choose the one to check.'],
  field: 'select',
};

const NO_MESSAGE: Outcome = {
  state: 'unverified',
  reasons: ['This is CBOR with no COSE message in it, so there is nothing to check.'],
};

async function judge(
  form: Form,
  { bytes, description, cautions: around }: Selection,
  given: JudgeOptions,
): Promise<Report> {
  const { problem } = description;
  if (problem) return { outcome: refusal(problem.code, reasonOf(problem)) };
  const { keys, skipped } = await readTrusted(form, given.registry);
  const trust = await readTrust(form);
  const options = {
    ...(await readOptions(form, given.registry)),
    ...trust.options,
    now: given.now,
  };
  if (keys.length === 0 && !options.trustAnchors) return { outcome: NO_KEY };

  const verdict = await judgeMessage(bytes, keys, options);
  if (!verdict.valid) {
    const cautions = [...skipped.slice(0, 1), ...trust.skipped.slice(0, 1)];
    return { outcome: { ...refusal(verdict.code, verdict.reason), cautions } };
  }
  const { summary, cautions, claims, payload } = verdict;
  const scope = scopeOf(claims, { ...options, now: await readTime(form) });
  return {
    outcome: {
      state: 'valid',
      reasons: [...summary, ...scope.checked].map(sentence),
      cautions: [...around, ...cautions, ...scope.unchecked].map(sentence),
    },
    contents: claims === undefined ? payloadContents(payload) : claimContents(claims),
    payload: new Blob([payload.slice()]),
  };
}

function failure(error: unknown): Outcome {
  if (error instanceof FieldError && error.field !== 'message') {
    return { state: 'unverified', reasons: [error.message], field: error.field };
  }
  const cause = error instanceof FieldError ? error.cause : error;
  const code = cause instanceof CoseError ? cause.code : undefined;
  return { state: 'unreadable', reasons: [reasonOf(cause)], code };
}

/** Describes and judges the message in a form. A failure keeps what was found before it. */
export async function inspect(form: Form, registry: Registry): Promise<Report> {
  let found: Omit<Report, 'outcome'> = {};
  try {
    const input = await read(form, 'message', unwrapInput);
    if (!input) return { outcome: { state: 'empty', reasons: [] } };
    const { bytes } = input;
    found = input;
    // A time that is half typed leaves the structure on show. It is refused further down.
    const now = (await readTime(form).catch(() => undefined)) ?? new Date();
    const options = { registry, now, type: typeIn(form), full: bytes.length <= WHOLE_VALUES };
    const document = describeDocument(bytes, options);
    found = { ...input, rows: rowsOf(document.tree), choices: choicesIn(document) };
    const selection = selectionIn(form, bytes, document, options);
    if (!selection) return { ...found, outcome: found.choices?.length ? NO_CHOICE : NO_MESSAGE };
    const claims = selection.description.unverifiedClaims;
    found = { ...found, contents: claims === undefined ? undefined : claimContents(claims) };
    await readTime(form);
    const report = { ...found, ...(await judge(form, selection, options)) };
    const dated = report.contents?.claims ?? report.outcome.field === 'now';
    return { ...report, followsClock: !('now' in form) && Boolean(dated || form.trustAnchors) };
  } catch (error) {
    return { ...found, outcome: failure(error) };
  }
}
