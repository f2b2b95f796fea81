import { useState } from 'react';
import { Code } from '../shared/Code';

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
      <Code code={code} />
      <p className="bar">
        <button onClick={() => void copy()}>Copy the code</button>
        <span role="status">{result?.code === code && result.text}</span>
      </p>
    </>
  );
}
