// Makers of large texts.

/** Makes a text of at most `size` characters. */
export type Maker = (size: number) => string;

/** Repeats one piece between a start and an end. */
export function repeated(start: string, piece: string, end = ''): Maker {
  return (size) => start + piece.repeat((size - start.length - end.length) / piece.length) + end;
}

/** Gives half of the size to one long name, which `make` puts into a text of the whole size. */
export function withLongName(make: (name: string) => Maker): Maker {
  return (size) => make('n'.repeat(size / 2))(size);
}

/** Joins pieces that each hold another name. */
export function numbered(start: string, piece: (name: string) => string, end = '', radix = 36): Maker {
  return (size) => {
    const bytes = Buffer.alloc(size);
    let length = bytes.write(start);
    for (let index = 0; ; index++) {
      const text = piece(index.toString(radix));
      if (length + text.length + end.length > size) return bytes.toString('latin1', 0, length) + end;
      length += bytes.write(text, length, 'latin1');
    }
  };
}
