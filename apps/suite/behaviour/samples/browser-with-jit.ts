import '@objmap/core/jit';

export * from '@objmap/core';
