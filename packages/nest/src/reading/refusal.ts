// Why input was refused, before that is put into an exception of Nest's.
import { HttpException, HttpStatus, type PipeTransform, type ValidationError, ValidationPipe } from '@nestjs/common';
import { type Issue, type LimitError, MappingError } from '@objmap/core';
import { isRecord } from '@objmap/internal/plain-object';

export type Path = Issue['path'];

/** The paths start at the value that was refused. */
type Reasons = { readonly issues: readonly Issue[] } | { readonly errors: readonly ValidationError[] };

/** Bad input, found by objmap or by the fallback. */
export class Refusal extends Error {
  /** class-validator's errors hold the input. Under `quoteValues: false`, the core drops a cause that shows any. */
  readonly #reasons: Reasons;

  constructor(message: string, reasons: Reasons) {
    super(message);
    this.#reasons = reasons;
  }

  get reasons(): Reasons {
    return this.#reasons;
  }
}

export function messagesOf(issues: readonly Issue[]): string[] {
  return issues.map((issue) => new MappingError([issue]).message);
}

export function refusalFor(issues: readonly Issue[]): Refusal {
  return new Refusal(messagesOf(issues).join('; '), { issues });
}

export function below(path: Path, issues: readonly Issue[]): Issue[] {
  return issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
}

export function issuesOf(error: MappingError | LimitError): readonly Issue[] {
  return error instanceof MappingError ? error.issues : [{ code: 'value', path: [], message: error.message }];
}

function constraintsIn(errors: readonly ValidationError[]): string[] {
  return errors.flatMap((error) => [...Object.values(error.constraints ?? {}), ...constraintsIn(error.children ?? [])]);
}

/** The same `ValidationPipe`, but it hands over class-validator's errors, which its own exception may not show. */
export function refusingWithErrors(fallback: PipeTransform): PipeTransform {
  if (!(fallback instanceof ValidationPipe)) return fallback;
  const refuse = (errors: ValidationError[]): Refusal => new Refusal(constraintsIn(errors).join('; '), { errors });
  return Object.create(fallback, { exceptionFactory: { value: refuse } });
}

/** Why a fallback refused its input. Any other failure, such as a lost database, is thrown on. */
export function refusalIn(error: unknown): Error {
  if (error instanceof Refusal) return error;
  const isRefusal = error instanceof HttpException && error.getStatus() < HttpStatus.INTERNAL_SERVER_ERROR;
  if (!isRefusal) throw error;
  const body = error.getResponse();
  const messages = isRecord(body) && Array.isArray(body.message) ? body.message : [error.message];
  return new Error(messages.join('; '), { cause: error });
}
