import { xml } from '@objmap/xml';
import { expect, test } from 'vitest';
import { readXmlSample, xmlSkeletonOf } from './index.js';

const skeletonOf = (text) => xmlSkeletonOf([readXmlSample(xml, text)]);
const typesIn = (text) => [...skeletonOf(text).code.matchAll(/@field\(([\w.()]+?)(?:,|\) )/g)].map((match) => match[1]);

test.each([
  ['<r><total>27.00</total></r>', ['t.decimal']],
  ['<r n="-0.50"/>', ['t.decimal']],
  ['<r><n>27.50</n><n>3</n><n>0.25</n></r>', ['t.array(t.decimal)']],
  ['<r><n>12345678901234567.891</n></r>', ['t.decimal']],
  ['<r><TaxAmount currency="EUR">27.25</TaxAmount></r>', ['String', 't.decimal', 'TaxAmount']],
  ['<PayableAmount currencyID="EUR">1325</PayableAmount>', ['String', 't.decimal']],
  ['<r><ratio>27.25</ratio><count>3</count></r>', ['Number', 't.int']],
  ['<r><n>027.00</n><version>1.10</version></r>', ['String', 'String']],
  ['<r><Telephone>5551234567</Telephone><faxNumber>555</faxNumber></r>', ['String', 'String']],
  ['<r phone_no="555" zip="12345" isbn13="9780000000002"/>', ['String', 'String', 'String']],
  ['<phone kind="a">5551234567</phone>', ['String', 'String']],
  ['<phone><number>5551234567</number><calls>2</calls></phone>', ['String', 't.int']],
  ['<r><hotel>5</hotel><phoneCount>2</phoneCount><mobile>true</mobile></r>', ['t.int', 't.int', 'Boolean']],
])('%s has the types %j', (text, types) => {
  expect(typesIn(text)).toEqual(types);
});

test('mixed content is markup, and the elements inside it get no class', () => {
  const { code, warnings } = skeletonOf('<r><p id="a">one <a href="b">two</a> three</p><p><i>four</i></p></r>');
  expect(code).toContain("@field(String, { byFormat: { xml: { name: '#xml' } } }) content!: string;");
  expect(code.match(/class \w+/g)).toEqual(['class P', 'class Root']);
  expect(warnings).toEqual([]);
});
