//! Extracts the text of documents, web pages, subtitles and e-books.
