export let visits = 0;

export function count() {
  visits++;
}
