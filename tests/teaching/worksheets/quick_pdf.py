"""Embedding the fonts takes most of a small PDF's time, so few tests make real ones."""

import pytest

from laubharktool.teaching.worksheets import paper


@pytest.fixture(autouse=True)
def pages_as_text(monkeypatch):
    def as_text(pages, title, run=None):
        marks = (mark for page in pages for mark in page.marks if isinstance(mark, paper.Text))
        return "\n".join([title, *(mark.text for mark in marks)]).encode()

    monkeypatch.setattr(paper, "as_pdf", as_text)
