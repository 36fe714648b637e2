import { type ArgumentMetadata, BadRequestException, type PipeTransform } from '@nestjs/common';
import { createMapper, type Mapper, MappingError, type TypeLike } from '@objmap/core';

/** Makes and checks a handler's argument, in place of `ValidationPipe({ transform: true })`. */
export class UnmarshalPipe implements PipeTransform {
  /** `type` is for one parameter that is a list or a union, which the compiler does not record. */
  constructor(
    private readonly type?: TypeLike,
    private readonly mapper: Mapper = createMapper({ format: 'json' }),
  ) {}

  transform(value: unknown, { type: source, metatype }: ArgumentMetadata): unknown {
    const type = this.type ?? metatype;
    // The compiler records only Object or Array for interfaces, unions and lists.
    if (source === 'custom' || !type || type === Object || type === Array) return value;
    // Nor does it record that a parameter is optional.
    if (value === undefined && source === 'query' && !this.type) return value;
    // A path or a query holds only text.
    const result = this.mapper.safeUnmarshal(type, value, { coerce: source !== 'body' });
    if (result.ok) return result.value;
    const { error } = result;
    const issues = error instanceof MappingError ? error.issues.map(({ cause: _, ...issue }) => issue) : [];
    throw new BadRequestException({ error: error.message, issues });
  }
}
