/** `%` stands for a column's label. */
export type Translation = [
  sortedBy: string,
  thenBy: string,
  ascending: string,
  descending: string,
  unsorted: string,
  hint: string,
];

/** Model-written. Where a language inflects nouns, the label follows a colon and stays as it is. */
// prettier-ignore
export const TRANSLATIONS: Record<string, Translation> = {
  ar: ['مرتب حسب ', '، ثم حسب ', '% تصاعديًا', '% تنازليًا', 'غير مرتب', 'قابل للترتيب'],
  cs: ['Seřazeno: ', ', poté ', '% vzestupně', '% sestupně', 'Neseřazeno', 'lze řadit'],
  da: ['Sorteret efter ', ', derefter efter ', '% stigende', '% faldende', 'Ikke sorteret', 'kan sorteres'],
  de: ['Sortiert nach ', ', dann nach ', '% aufsteigend', '% absteigend', 'Nicht sortiert', 'sortierbar'],
  el: ['Ταξινόμηση: ', ', έπειτα ', '% σε αύξουσα σειρά', '% σε φθίνουσα σειρά', 'Χωρίς ταξινόμηση', 'με δυνατότητα ταξινόμησης'],
  es: ['Ordenado por ', ', luego por ', '% en orden ascendente', '% en orden descendente', 'Sin ordenar', 'se puede ordenar'],
  fi: ['Lajiteltu: ', ', sitten ', '% nousevasti', '% laskevasti', 'Ei lajiteltu', 'lajiteltavissa'],
  fr: ['Trié par ', ', puis par ', '% par ordre croissant', '% par ordre décroissant', 'Non trié', 'triable'],
  he: ['ממוין לפי ', ', ואז לפי ', '% בסדר עולה', '% בסדר יורד', 'לא ממוין', 'ניתן למיון'],
  hi: ['क्रमबद्ध: ', ', फिर ', '% आरोही क्रम में', '% अवरोही क्रम में', 'क्रमबद्ध नहीं', 'क्रमबद्ध करने योग्य'],
  hu: ['Rendezés: ', ', majd ', '% szerint növekvő', '% szerint csökkenő', 'Nincs rendezve', 'rendezhető'],
  id: ['Diurutkan menurut ', ', lalu menurut ', '% naik', '% turun', 'Tidak diurutkan', 'dapat diurutkan'],
  it: ['Ordinato per ', ', poi per ', '% in ordine crescente', '% in ordine decrescente', 'Non ordinato', 'ordinabile'],
  ja: ['並べ替え：', '、次に', '%の昇順', '%の降順', '並べ替えなし', '並べ替え可能'],
  ko: ['정렬: ', ', 다음으로 ', '% 오름차순', '% 내림차순', '정렬 안 됨', '정렬 가능'],
  nb: ['Sortert etter ', ', deretter etter ', '% stigende', '% synkende', 'Ikke sortert', 'kan sorteres'],
  nl: ['Gesorteerd op ', ', daarna op ', '% oplopend', '% aflopend', 'Niet gesorteerd', 'sorteerbaar'],
  pl: ['Posortowano: ', ', następnie ', '% rosnąco', '% malejąco', 'Nieposortowane', 'można sortować'],
  pt: ['Ordenado por ', ', depois por ', '% em ordem crescente', '% em ordem decrescente', 'Sem ordenação', 'ordenável'],
  ro: ['Sortat după ', ', apoi după ', '% crescător', '% descrescător', 'Nesortat', 'se poate sorta'],
  ru: ['Сортировка: ', ', затем ', '% по возрастанию', '% по убыванию', 'Без сортировки', 'можно сортировать'],
  sv: ['Sorterat efter ', ', sedan efter ', '% stigande', '% fallande', 'Inte sorterat', 'sorterbar'],
  th: ['เรียงตาม ', ' แล้วตาม ', '% จากน้อยไปมาก', '% จากมากไปน้อย', 'ไม่ได้เรียงลำดับ', 'เรียงลำดับได้'],
  tr: ['Sıralama: ', ', sonra ', '% artan', '% azalan', 'Sıralanmadı', 'sıralanabilir'],
  uk: ['Сортування: ', ', потім ', '% за зростанням', '% за спаданням', 'Без сортування', 'можна сортувати'],
  vi: ['Sắp xếp theo ', ', sau đó theo ', '% tăng dần', '% giảm dần', 'Chưa sắp xếp', 'có thể sắp xếp'],
  zh: ['已排序：', '，然后', '按%升序', '按%降序', '未排序', '可排序'],
  'zh-hant': ['已排序：', '，然後', '依%遞增', '依%遞減', '未排序', '可排序'],
};
