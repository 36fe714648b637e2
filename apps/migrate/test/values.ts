/** Values to try in every field: good ones for each rule, and those that lie just outside it. */
export const VALUES: readonly unknown[] = [
  ...[undefined, null, true, false],
  ...[0, -1, 1, 2, 5, 0.5, 1.25, 1.255, 91, 100, 101, 1e21, Number.NaN, Number.POSITIVE_INFINITY],
  ...['', ' ', '   ', 'a', 'ab', 'kit', 'Kit', ' kit ', 'LS1', 'secret', 'correct horse', '😀😀😀', 'null'],
  ...['0', '1', '5', '-1', '1.5', '0.5', '101', '1e1', '0x10', '5px', 'NaN', 'true', 'false', 'yes'],
  ...['admin', 'Admin', 'member', 'admin,member', 'admin,root', 'Low', 'small', 'red', 'Red', 'newest'],
  ...['kit@example.org', ' KIT@example.org ', 'kit@example.c', 'kit@example.123', `${'k'.repeat(65)}@example.org`, 'kit@localhost'],
  ...['1b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed', '1b9d6bcd-bbfd-1b2d-9b5d-ab8dfbbd4bed', '1b9d6bcd-bbfd-0b2d-0b5d-ab8dfbbd4bed'],
  ...['https://example.org', 'http://example.org', 'https://localhost', 'javascript:alert(1)', '192.0.2.1', '::1', '+44 20 7946 0958'],
  ...['2030-05-17', '2030-05-17T09:30:00Z', '1999-05-17T09:30:00Z', '2030-13-17', 'soon'],
  ...[[], [null], [''], ['a'], ['ab'], ['ab', 'ab'], ['ab', 'cd', 'ef'], [1], ['1'], [1.5], [['ab']], ['admin'], ['kit@example.org']],
  ...[{}, { city: 'York' }, { city: '' }, { city: 'York', zip: 'x' }, { city: 'York', zip: null, isAdmin: true }],
  ...[[{}], [{ city: 'York' }], [{ city: 'York' }, { city: 5 }], [[{ city: 5 }]]],
];
