/* Calls to the server. A refusal becomes an Error with the server's words and status. */
async function post(url, body) {
  const response = await fetch(url, { method: 'POST', body }).catch(() => {
    throw new Error('The workbench does not answer. Is “airprox serve” still running? Your edits stay in this page.');
  });
  const answer = await response.json().catch(() => ({ error: `The server answered ${response.status}.` }));
  if (!response.ok) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

export const call = (name, request = {}) => post(`/api/${name}`, JSON.stringify(request));
export const upload = (path, file) => post(`/api/upload?path=${encodeURIComponent(path)}`, file);

/** The folder, the schema and the server's options. */
export const about = await call('about');
