/** The flags and arguments that several commands share. */
import { Command, InvalidArgumentError, Option } from 'commander';
import type { ParseOptionsResult } from 'commander';
import { requireLanguage } from '../core/languages.ts';

/** A command whose arguments are terms, so that "-itis" is one of them and not a row of flags. */
class TermCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    const end = unknown.includes('--') ? unknown.indexOf('--') : unknown.length;
    const flags = unknown.slice(0, end).filter((word) => word.startsWith('--') || word === '-h');
    if (flags.length > 0) return { operands, unknown: flags };
    return { operands: [...operands, ...unknown.toSpliced(end, 1)], unknown: [] };
  }
}

export function termCommand(program: Command, name: string): Command {
  const command = new TermCommand(name).copyInheritedSettings(program);
  program.addCommand(command);
  return command;
}

export function withDirection(command: Command): Command {
  return command
    .requiredOption('--from <language>', 'the source language, such as en', requireLanguage)
    .requiredOption('--to <language>', 'the target language, such as fr or pt-BR', requireLanguage);
}

export function onlyAnalogy(): Option {
  return new Option('--only <generator>', 'use analogy alone, which needs no training').choices(['analogy']);
}

export function encoding(): Option {
  return new Option(
    '--encoding <name>',
    "the file's encoding, such as windows-1252, where it does not show it",
  );
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function commaList(text: string): string[] {
  return text.split(',').map((item) => item.trim());
}

/** For a command whose findings have kinds, which are the keys of `names`. */
export function onlyKinds(names: object): Option {
  const kinds = Object.keys(names);
  return new Option('--kind <list>', `only findings of these kinds: ${kinds.join(', ')}`).argParser(
    (text) => {
      if (commaList(text).every((kind) => kinds.includes(kind))) return commaList(text);
      throw new InvalidArgumentError(`Choose from ${kinds.join(', ')}.`);
    },
  );
}
