/** The part of a web stream that is needed where it cannot be iterated. */
export interface WebStream<T> {
  getReader(): { read(): Promise<{ done: boolean; value?: T }>; cancel(): Promise<void> };
}

/** Any iterable, a Node stream or a web stream. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | WebStream<T>;
