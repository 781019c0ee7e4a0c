interface Window {
  /** What SearchIndex.java writes. */
  markupSections: [url: string, page: string, title: string, text: string][];
}
