import { hidePasswords, quoted } from '@specdom/ast/internal';
import { expect } from 'chai';

describe('hidePasswords', () => {
  for (const [start, password, end] of [
    ['https://ci:', 'sesame', '@a.example/b@c'],
    ['See "HTTP://:', 'a:b@c', '@[::1]:8/" or me@a.example'],
    ['ftp://me@a.example:', '1234', '@a.example'],
    ['//ci:', 'open sesame', '@a.example/'],
    ['https://ci:', 'ab/c#d?e', '@a.example/'],
    ['/home/https:/ci:', 'sesame', '@a.example'],
    ['https:ci:', 'sesame', '@a.example'],
    [String.raw`"https:\/\/ci:`, 'sesame', String.raw`@a.example\/"`],
    [String.raw`https:\\ci:`, 'sesame', '@a.example'],
  ]) {
    it(`hides it in ${start}${password}${end}`, () => {
      expect(hidePasswords(start + password + end)).to.equal(`${start}***${end}`);
    });
  }

  it('leaves what is no password', () => {
    for (const text of [
      'https://a.example:8080/@scope/a:b@c',
      'https://a.example?to=mailto:me@a.example',
      'http://[::1]:80/@me',
      'https://a.example:{port}/users/@me',
      'ssh://git@a.example:22/a@b',
      'http://a.example:80 belongs to me@a.example',
      'Cannot reach http://a.example: ask me@a.example',
      '{"url":"https://a.example:80","email":"me@a.example"}',
      '{ url: https://a.example:80, email: me@a.example }',
    ])
      expect(hidePasswords(text)).to.equal(text);
  });

  it('comes before a quotation is cut', () => {
    expect(quoted(`https://ci:${'sesame'.repeat(20)}@a.example`)).not.to.include('sesame');
  });
});
