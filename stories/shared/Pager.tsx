interface Props {
  page: number;
  pageCount: number;
  onChange: (page: number) => void;
}

export function Pager({ page, pageCount, onChange }: Props) {
  return (
    <nav className="bar" aria-label="Pages">
      <button disabled={page === 0} onClick={() => onChange(page - 1)}>
        Previous
      </button>
      <button disabled={page + 1 >= pageCount} onClick={() => onChange(page + 1)}>
        Next
      </button>
      Page {page + 1} of {Math.max(1, pageCount).toLocaleString('en')}
    </nav>
  );
}
