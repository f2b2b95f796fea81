import { Highlight } from 'prism-react-renderer';
import './code.css';

/** The colours are in code.css, which follows the page between light and dark. */
const NO_THEME = { plain: {}, styles: [] };

export function Code({ code, language = 'tsx' }: { code: string; language?: string }) {
  return (
    <Highlight code={code.trimEnd()} language={language} theme={NO_THEME}>
      {({ tokens, getTokenProps }) => (
        <pre className="code sb-unstyled" tabIndex={0}>
          {tokens.map((line, at) => (
            <div key={at}>
              {line.map((token, at) => (
                <span key={at} {...getTokenProps({ token })} />
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  );
}
