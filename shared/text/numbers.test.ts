import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ratio } from '../division/fraction.ts';
import { amountSchema } from '../division/schemas.ts';
import { decimalMarkOf, editableText, readNumber, writtenText } from './numbers.ts';

describe('readNumber', () => {
  it.each([
    ['40', '40'],
    [' +40 ', '40'],
    ['0,5', '0.5'],
    ['0,500', '0.5'],
    ['.5', '0.5'],
    ['5.', '5'],
    ['1234,567', '1234.567'],
    ['1 200,50', '1200.5'],
    ['1\u00a0200.50', '1200.5'],
    ['1.200,50', '1200.5'],
    ['1,200.50', '1200.5'],
    ['1’200.50', '1200.5'],
    ['1,200,000', '1200000'],
    ['1.200.000', '1200000'],
    ['12,34,567', '1234567'],
    ['€40', '40'],
    ['40 €', '40'],
    ['£1,200', '1200'],
    ['R$ 1.200,5', '1200.5'],
    ['CHF 40.-', '40'],
    ['40,- Kč', '40'],
    ['€ -', '0'],
    ['40%', '0.4'],
    ['12,5 %', '0.125'],
    ['2/3', '2/3'],
    ['1 1/2', '1.5'],
    ['1½', '1.5'],
    ['12k', '12000'],
    ['$1.5M', '1500000'],
    ['1,5E+06', '1500000'],
    ['٤٠٫٥', '40.5'],
    ['４０', '40'],
    ['12345678901234567890.123456789', '12345678901234567890.123456789'],
  ])('reads %s as %s', (typed, written) => {
    expect(readNumber(typed)).toMatchObject({ kind: 'number', written });
  });

  it('echoes a value in a form with one meaning', () => {
    const echoes = ['1.200,5', '40%', '2/4'].map((typed) => readNumber(typed).echo);
    expect(echoes).toEqual(['1\u202f200.5', '40%', '1/2']);
  });

  it.each(['1,200', '1.200'])('gives both readings of %s', (typed) => {
    expect(readNumber(typed).readings.map(({ written }) => written)).toEqual(['1200', '1.2']);
  });

  it('lets a known decimal mark settle only what is ambiguous', () => {
    expect(readNumber('1,200', ',').written).toBe('1.2');
    expect(readNumber('1,200', '.').written).toBe('1200');
    expect(readNumber('0,5', '.').written).toBe('0.5');
  });

  it.each([
    ['-4', 'negative'],
    ['−€4', 'negative'],
    ['(40)', 'negative'],
    ['1e40', 'too-long'],
    ['9'.repeat(500), 'too-long'],
    ...['a lot', '1/0', '1,2,3', '12 34', '10²', '100-200', '1.2.3,4', 'NaN', '€', '.', '0x10'].map(
      (typed) => [typed, 'not-a-number'],
    ),
  ])('refuses %s as %s', (typed, fault) => {
    expect(readNumber(typed)).toEqual({ kind: 'error', fault });
  });

  it('gives only amounts that the server takes', () => {
    const unit = fc.constantFrom(...'0123456789.,/ -e%€k'.split(''));
    const property = fc.property(fc.string({ unit, maxLength: 9 }), (typed) => {
      const read = readNumber(typed);
      return read.kind !== 'number' || amountSchema.safeParse(read.written).success;
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it('reads a stored value back unchanged', () => {
    const property = fc.property(fc.nat(2_000_000), fc.constantFrom(1, 3, 8, 100, 1000), (top, bottom) => {
      const written = writtenText(ratio(top, bottom));
      expect(readNumber(editableText(written))).toMatchObject({ kind: 'number', written });
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

it('finds the decimal mark only where the numbers agree', () => {
  expect(decimalMarkOf(['1,200', '0,5', '7'])).toBe(',');
  expect(decimalMarkOf(['1,200', '1,200,000'])).toBe('.');
  expect(decimalMarkOf(['1,200', '7'])).toBeUndefined();
  expect(decimalMarkOf(['0.5', '0,5'])).toBeUndefined();
});
