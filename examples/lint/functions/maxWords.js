export default function maxWords(text, { most }) {
  const count = text.split(' ').length;
  return count > most ? [{ message: `It has ${count} words, and may have ${most}` }] : [];
}
