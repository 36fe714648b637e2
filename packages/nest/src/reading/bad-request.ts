import { BadRequestException, HttpException, HttpStatus } from '@nestjs/common';
import { type Issue, type LimitError, MappingError } from '@objmap/core';
import { isRecord } from '@objmap/internal/plain-object';

export type Path = Issue['path'];

/** The issues of an error, as they are when the data that was read stands at `path`. */
export function issuesAt(path: Path, error: MappingError | LimitError): Issue[] {
  if (!(error instanceof MappingError)) return [{ code: 'value', path, message: error.message }];
  return error.issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
}

/** A 400 with the body that `ValidationPipe` gives, and the issues beside it. What the server's code threw stays out. */
export function badRequest(issues: readonly Issue[]): BadRequestException {
  return new BadRequestException({
    statusCode: HttpStatus.BAD_REQUEST,
    error: 'Bad Request',
    message: issues.map((issue) => new MappingError([issue]).message),
    issues: issues.map(({ cause: _, ...issue }) => issue),
  });
}

/** Why a fallback refused its input. Any other failure, such as a lost database, is thrown on. */
export function refusalIn(error: unknown): Error {
  const isRefusal = error instanceof HttpException && error.getStatus() < HttpStatus.INTERNAL_SERVER_ERROR;
  if (!isRefusal) throw error;
  const body = error.getResponse();
  const messages = isRecord(body) && Array.isArray(body.message) ? body.message : [error.message];
  return new Error(messages.join('; '), { cause: error });
}
