/** The app's own words. `inLanguage` brings the ones for screen readers. */
// prettier-ignore
export const WORDS = {
  en: { language: 'English', sortBy: 'Sort by', name: 'Name', views: 'Views', added: 'Added', asc: 'Ascending', desc: 'Descending' },
  de: { language: 'Deutsch', sortBy: 'Sortieren nach', name: 'Name', views: 'Aufrufe', added: 'Hinzugefügt', asc: 'Aufsteigend', desc: 'Absteigend' },
  es: { language: 'Español', sortBy: 'Ordenar por', name: 'Nombre', views: 'Visitas', added: 'Añadido', asc: 'Ascendente', desc: 'Descendente' },
  ja: { language: '日本語', sortBy: '並べ替え', name: '名前', views: '再生回数', added: '追加日', asc: '昇順', desc: '降順' },
  ar: { language: 'العربية', sortBy: 'الترتيب حسب', name: 'الاسم', views: 'المشاهدات', added: 'أضيف', asc: 'تصاعدي', desc: 'تنازلي' },
};

export type Language = keyof typeof WORDS;

const VIDEOS = [
  ['Lisboa', 1_300_000, -2, 'year'],
  ['Oslo', 950, -1, 'day'],
  ['Nairobi', 48_000, -3, 'week'],
  ['Kyoto', 21_000_000, -5, 'hour'],
] as const;

/** As a server might send them: text that is formatted already. */
export const videosIn = (locale: Language) =>
  VIDEOS.map(([name, views, amount, unit]) => ({
    name,
    views: views.toLocaleString(locale, { notation: 'compact' }),
    added: new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(amount, unit),
  }));
