// Kinds of characters that the scanner looks for, by the codes that `charCodeAt` gives.

import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  DOUBLE_QUOTE,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  SINGLE_QUOTE,
  SPACE,
} from '@objmap/internal/characters';

export function isSpaceOrBreak(code: number): boolean {
  return code === SPACE || code === LINE_FEED;
}

export function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}

/** True for the characters that end an unquoted scalar between brackets. */
export function isFlowIndicator(code: number): boolean {
  return (
    code === COMMA || code === CLOSE_BRACKET || code === CLOSE_BRACE || code === OPEN_BRACKET || code === OPEN_BRACE
  );
}
