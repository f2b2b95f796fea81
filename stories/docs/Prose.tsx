import { Markdown } from '@storybook/addon-docs/blocks';
import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { Code } from '../shared/Code';
import { SiteLink } from '../shared/SiteLink';

/** An example that runs below its code, which starts with a comment that names `file`. */
export interface LiveExample {
  file: string;
  element: ReactNode;
}

export const LiveExampleContext = createContext<LiveExample | undefined>(undefined);

function Fence(props: { children: ReactElement<{ className?: string; children: string }> }) {
  const { className = '', children: code } = props.children.props;
  const live = useContext(LiveExampleContext);
  return (
    <>
      <Code code={code} language={/lang(?:uage)?-(\w+)/.exec(className)?.[1] ?? 'text'} />
      {live && code.startsWith(`// ${live.file}\n`) && (
        <figure className="live">
          <figcaption>This is the code above, running. Click a header.</figcaption>
          <div className="card">{live.element}</div>
        </figure>
      )}
    </>
  );
}

const ScrollingTable = ({ children }: { children: ReactNode }) => (
  <div className="prose-table" tabIndex={0}>
    <table>{children}</table>
  </div>
);

const overrides = { a: SiteLink, pre: Fence, table: ScrollingTable, code: 'code' } as const;

export const Prose = ({ text }: { text: string }) => (
  <Markdown options={{ overrides }}>{text}</Markdown>
);

export const InlineProse = ({ text }: { text: string }) => (
  <Markdown options={{ overrides, forceBlock: false, forceInline: true }}>{text}</Markdown>
);
