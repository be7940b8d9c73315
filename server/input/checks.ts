// The checks of the messages that can be long. They have names, so that another thread can be asked for one.
import type { z } from 'zod';
import { hostCommandSchema, lessonSchema, singleRoundSchema } from '../../shared/classroom/commands.ts';
import { gameCommandSchema, isGameCommand } from '../../shared/classroom/game/commands.ts';
import { ignoredFields } from '../../shared/protocol/ignored.ts';
import { commandSchema, createSessionSchema } from '../../shared/session/commands.ts';
import { createVenueSchema, venueCommandSchema } from '../../shared/session/venue/commands.ts';
import { parse } from './parse.ts';

/** A valid command, and the names of those of its fields that have no effect. */
interface Accepted<Command> {
  command: Command;
  ignored?: string[];
}

function field(message: unknown, name: string): unknown {
  return (message as Record<string, unknown> | null | undefined)?.[name];
}

function sessionCommand<Schema extends typeof commandSchema | typeof venueCommandSchema>(
  schema: Schema,
  unused: string[],
): (message: unknown) => Accepted<z.output<Schema>> {
  return (message) => ({
    command: parse(schema, message) as z.output<Schema>,
    ignored: ignoredFields(schema, message, unused),
  });
}

function classCommand<Schema extends z.ZodType>(
  choose: (message: unknown) => Schema,
): (message: unknown) => Accepted<z.output<Schema>> {
  return (message) => ({ command: parse(choose(message), message) });
}

function body<Schema extends z.ZodType>(
  choose: (message: unknown) => Schema,
): (message: unknown) => z.output<Schema> {
  return (message) => parse(choose(message), message);
}

const COMMAND_CHECKS = {
  plain: sessionCommand(commandSchema, ['canPay']),
  estate: sessionCommand(commandSchema, []),
  venue: sessionCommand(venueCommandSchema, ['canPay']),
  teacher: classCommand(() => hostCommandSchema),
  student: classCommand((message) => (isGameCommand(message) ? gameCommandSchema : commandSchema)),
};

const PLAN_CHECKS = {
  session: body((plan) => (field(plan, 'requests') === true ? createVenueSchema : createSessionSchema)),
  class: body((plan) => (field(plan, 'rounds') === undefined ? singleRoundSchema : lessonSchema)),
};

/** Each throws a `Refusal`, or gives JSON. */
export const CHECKS = { ...COMMAND_CHECKS, ...PLAN_CHECKS };

export type CheckName = keyof typeof CHECKS;
export type CommandCheck = keyof typeof COMMAND_CHECKS;
export type PlanCheck = keyof typeof PLAN_CHECKS;
export type Checked<Name extends CheckName> = ReturnType<(typeof CHECKS)[Name]>;
export type CommandFor<Name extends CommandCheck> = Checked<Name>['command'];
