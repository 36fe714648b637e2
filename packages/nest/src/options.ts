import type { MapOptions } from '@objmap/core';

/** The core's options, but for the one by which the pipe and the interceptor reach their fallbacks. */
export type NestMapOptions = Omit<MapOptions, 'mixinFor'>;

/** With `optIn`, a property that nobody marked can neither be set by a request nor reach a response. */
export const defaultOptions = { format: 'json', optIn: true } satisfies MapOptions;
