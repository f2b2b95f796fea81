import { useState } from 'react';

export function Snippet({ code }: { code: string }) {
  const [result, setResult] = useState<{ code: string; text: string }>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(code);
      setResult({ code, text: 'Copied.' });
    } catch {
      setResult({ code, text: 'The browser refused. Select the code to copy it.' });
    }
  }
  return (
    <>
      <pre className="card">
        <code>{code}</code>
      </pre>
      <p className="bar">
        <button onClick={() => void copy()}>Copy the code</button>
        <span role="status">{result?.code === code && result.text}</span>
      </p>
    </>
  );
}
