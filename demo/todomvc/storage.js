const KEY = 'todos-hostless';

/** The saved todos. Storage may be switched off, or hold something else. */
export function loadTodos() {
  try {
    return JSON.parse(localStorage.getItem(KEY))
      .filter((todo) => typeof todo?.title === 'string')
      .map(({ title, completed }, id) => ({ id, title, completed: completed === true }));
  } catch {
    return [];
  }
}

export function saveTodos(todos) {
  const text = JSON.stringify(todos);
  try {
    localStorage.setItem(KEY, text);
  } catch {
    // The list still works, until the page is left.
  }
}
