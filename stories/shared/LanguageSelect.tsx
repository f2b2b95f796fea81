import { LOCALES } from './locales';

const languageNames = new Intl.DisplayNames('en', {
  type: 'language',
  languageDisplay: 'standard',
});

export const nameOfLanguage = (tag: string) => languageNames.of(tag) ?? tag;

const byName = LOCALES.toSorted((a, b) => nameOfLanguage(a).localeCompare(nameOfLanguage(b), 'en'));

export function LanguageSelect(props: { locale: string; onChange: (locale: string) => void }) {
  return (
    <label>
      Language{' '}
      <select value={props.locale} onChange={({ target }) => props.onChange(target.value)}>
        {byName.map((tag) => (
          <option key={tag} value={tag}>
            {nameOfLanguage(tag)}
          </option>
        ))}
      </select>
    </label>
  );
}
