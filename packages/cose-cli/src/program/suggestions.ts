// What people type from habit. The nearest spelling would mislead them: --aud is not --aad.
import type { Command } from 'commander';

/** Each flag, with the names that other tools have for it. */
const FLAG_HABITS: Readonly<Record<string, readonly string[]>> = {
  '--audience': ['--aud'],
  '--issuer': ['--iss'],
  '--subject': ['--sub'],
  '--expires-in': ['--exp', '--expires', '--expiry', '--ttl', '--lifetime'],
  '--clock-tolerance': ['--leeway', '--skew', '--clock-skew'],
  '--now': ['--time', '--date', '--at'],
  '--trust': ['--ca', '--cacert', '--cafile', '--ca-file', '--root', '--anchor'],
  '--key': ['--secret', '--pubkey', '--public-key', '--private-key', '--jwk', '--jwks'],
  '--alg': ['--algorithm'],
  '--crv': ['--curve'],
  '--aad': ['--external-aad'],
  '--out': ['--output'],
};

/** Each command, with the words that are tried for it. */
const COMMAND_HABITS: Readonly<Record<string, RegExp>> = {
  'cose inspect': /^cose (cwt |status )?(decode|inspect|show|dump|parse|print|view|info)$/,
  'cose cwt issue': /^cose (issue|cwt (sign|mac|encrypt|encode|create|new|generate))$/,
  'cose cwt verify': /^cose cwt (decrypt|validate|check)$/,
  'cose verify': /^cose (validate|check)$/,
  'cose key generate': /^cose (keygen|genkey|generate|key (gen|new|create))$/,
  'cose key convert': /^cose key (export|import|show|inspect|decode)$/,
};

const CLAIM_FLAG = /^--(aud|audience|iss|issuer|sub|subject|exp|nbf|iat|cti|scope|claims?)$/;

function pathOf(command: Command): string {
  return command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();
}

function forFlag(typed: string, command: Command): string | undefined {
  const meant = command.options.find(({ long = '' }) => FLAG_HABITS[long]?.includes(typed));
  if (meant) return `Did you mean ${meant.long}?`;
  if (!CLAIM_FLAG.test(typed)) return undefined;
  return pathOf(command) === 'cose cwt issue'
    ? 'Claims go into the input, as JSON: {"aud": "lamp"}'
    : 'Claims are written by "cose cwt issue", and checked by "cose cwt verify"';
}

function forCommand(typed: string, parent: Command): string | undefined {
  const line = `${pathOf(parent)} ${typed}`;
  const [meant] = Object.entries(COMMAND_HABITS).find(([, habit]) => habit.test(line)) ?? [];
  return meant && `Did you mean "${meant}"?`;
}

/** A usage error, with what was meant in place of the nearest spelling, where that is known. */
export function withSuggestion(complaint: string, command: Command): string {
  const [line, kind, typed = ''] =
    /^error: unknown (option|command) '([\w-]+)(?:=.*)?'$/m.exec(complaint) ?? [];
  if (!line) return complaint;
  const suggestion = (kind === 'option' ? forFlag : forCommand)(typed.toLowerCase(), command);
  return suggestion ? `${line}\n(${suggestion})\n` : complaint;
}
