/* Questions and notices. */
const { h } = AirproxDom;
const NOTICE_MILLISECONDS = 6000;
let timer;

export function notify(text, bad = false) {
  const notice = Object.assign(document.getElementById('notice'), { hidden: false, className: bad ? 'bad' : '' });
  notice.replaceChildren(text, h('button', { type: 'button', 'aria-label': 'Close', onclick: () => (notice.hidden = true) }, '×'));
  clearTimeout(timer);
  if (!bad) timer = setTimeout(() => (notice.hidden = true), NOTICE_MILLISECONDS);
}

/** An action that shows its failure. */
export const guarded = (action) => async (...values) => {
  try {
    await action(...values);
  } catch (failure) {
    notify(failure.message, true);
  }
};

export const button = (text, action, attributes = {}) => h('button', { type: 'button', onclick: guarded(action), ...attributes }, text);

/** Resolves to whether the user agreed. A problem that `objection` returns keeps the dialog open. */
export function ask(title, content, agree, objection = () => '') {
  const problem = h('p', { class: 'mistake', hidden: true });
  const onsubmit = (event) => {
    event.preventDefault();
    problem.textContent = objection();
    problem.hidden = !problem.textContent;
    if (problem.hidden) dialog.close('yes');
  };
  const dialog = h('dialog', {}, h('form', { onsubmit }, h('h2', {}, title), content, problem,
    h('div', { class: 'buttons' }, button('Cancel', () => dialog.close()), agree && h('button', { class: 'primary' }, agree))));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue === 'yes');
  }));
}

export const nameProblem = (name, taken) =>
  !name ? 'Give a name.' : name === '__proto__' || Object.hasOwn(taken ?? {}, name) ? 'That name is taken.' : '';

/** Resolves to a text that is not yet a key of `taken`, or to null. */
export async function askName(title, taken, value = '') {
  const input = h('input', { value, 'aria-label': title });
  const agreed = ask(title, input, 'OK', () => nameProblem(input.value.trim(), taken));
  input.select();
  return (await agreed) ? input.value.trim() : null;
}
