// The exception with which the pipe answers bad input.
import { type HttpException, HttpStatus, type ValidationError, type ValidationPipeOptions } from '@nestjs/common';
import { HttpErrorByCode } from '@nestjs/common/utils/http-error-by-code.util.js';
import type { Issue } from '@objmap/core';
import type { PlainObject } from '@objmap/internal/plain-object';
import { builtInNameOf } from '../reflection.js';
import { messagesOf, type Path, Refusal } from './refusal.js';

export type ErrorStatus = NonNullable<ValidationPipeOptions['errorHttpStatusCode']>;

/** `JSON.stringify` throws for a bigint, and prints a RegExp as `{}`. */
function printable(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.map(printable);
  return ['BigInt', 'RegExp'].includes(builtInNameOf(Object(argument))) ? String(argument) : argument;
}

/** The issues as a client may see them. What the server's code threw stays out. */
export function forClient(issues: readonly Issue[]): Issue[] {
  return issues.map(({ cause: _, ...issue }) =>
    'argument' in issue ? { ...issue, argument: printable(issue.argument) } : issue,
  );
}

/** The exception that `ValidationPipe` throws for this status, with the issues beside its messages. */
export function defaultException(
  issues: readonly Issue[],
  status: ErrorStatus = HttpStatus.BAD_REQUEST,
): HttpException {
  const Exception = HttpErrorByCode[status] as new (body: unknown) => HttpException;
  const { statusCode, error } = new Exception([]).getResponse() as PlainObject;
  return new Exception({ statusCode, error, message: messagesOf(issues), issues: forClient(issues) });
}

interface ErrorNode extends ValidationError {
  children: ValidationError[];
}

function nodeAt(parent: ErrorNode, path: Path): ErrorNode {
  let node = parent;
  for (const property of path.map(String)) {
    let child = node.children.find((each) => each.property === property);
    if (!child) {
      child = { property, children: [] };
      node.children.push(child);
    }
    node = child as ErrorNode;
  }
  return node;
}

function addIssues(parent: ErrorNode, issues: readonly Issue[]): void {
  for (const { path, rule, code, message, cause } of issues) {
    const node = nodeAt(parent, path);
    if (cause instanceof Refusal) {
      if ('issues' in cause.reasons) addIssues(node, cause.reasons.issues);
      else node.children.push(...cause.reasons.errors);
      continue;
    }
    node.constraints ??= {};
    const name = rule ?? code;
    node.constraints[name] = name in node.constraints ? `${node.constraints[name]}; ${message}` : message;
  }
}

/** The issues as the tree that class-validator gives. Those about the whole argument stand under `rootName`. */
export function toValidationErrors(issues: readonly Issue[], rootName: string): ValidationError[] {
  const root: ErrorNode = { property: rootName, children: [] };
  addIssues(root, issues);
  return root.constraints ? [{ ...root, children: [] }, ...root.children] : root.children;
}
