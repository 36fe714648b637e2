/** The bytes that hexadecimal digits spell. Spaces and hyphens may set them apart. */
export const hex = (digits: string): Uint8Array => Uint8Array.from(Buffer.from(digits.replace(/[ -]/g, ''), 'hex'));
