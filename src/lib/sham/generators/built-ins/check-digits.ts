// The arithmetic of check digits. Every text here holds digits alone, unless it says otherwise.

const digitAt = (digits: string, at: number) => digits.charCodeAt(at) - 0x30;

/** The weights begin at the last digit, and repeat. */
export function weightedSum(digits: string, weights: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < digits.length; i++)
    sum += digitAt(digits, digits.length - 1 - i) * weights[i % weights.length]!;
  return sum;
}

/** What brings a sum up to a multiple of the modulus. */
export function complement(sum: number, modulus: number): number {
  return (modulus - (sum % modulus)) % modulus;
}

export function luhn(digits: string): number {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    const value = digitAt(digits, digits.length - 1 - i) * (i % 2 ? 1 : 2);
    sum += value > 9 ? value - 9 : value;
  }
  return complement(sum, 10);
}

export function ean(digits: string): number {
  return complement(weightedSum(digits, [3, 1]), 10);
}

/** From 0 to 10, for weights that rise from 2. */
export function modulo11(digits: string): number {
  return complement(weightedSum(digits, [2, 3, 4, 5, 6, 7, 8, 9, 10]), 11);
}

/** ISO 7064, MOD 11,10. */
export function hybrid11(digits: string): number {
  let product = 10;
  for (let i = 0; i < digits.length; i++)
    product = (((product + digitAt(digits, i)) % 10 || 10) * 2) % 11;
  return (11 - product) % 10;
}

/** A capital letter counts as two digits, from 10 for A. */
export function remainder97(text: string): number {
  let rest = 0;
  for (let i = 0; i < text.length; i++) {
    const value = digitAt(text, i);
    rest = (value > 9 ? rest * 100 + value - 7 : rest * 10 + value) % 97;
  }
  return rest;
}

/** ISO 7064, MOD 97-10. */
export function modulo97(text: string): string {
  return twoDigits(98 - ((remainder97(text) * 100) % 97));
}

export function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : `${number}`;
}
