"""Every command of the manual prints what the manual shows, and every table of keys is the code's."""

import pytest

import manual


@pytest.mark.parametrize("page", manual.PAGES, ids=lambda page: page.name)
def test_a_page_shows_what_the_tool_gives(page):
    written = manual.read(page)
    printed = manual.refreshed(page)
    lines, fresh = written.splitlines(), printed.splitlines()
    if len(lines) != len(fresh):
        assert lines == fresh
    assert [(one, other) for one, other in zip(lines, fresh) if not manual.agree(one, other)] == []
    assert manual.unprinted(written) == []
    assert manual.unrun(written) == []


def test_a_number_may_differ_by_its_last_digit_and_no_more():
    assert manual.agree("Life: 266500 at 1.12e-8", "Life:  266600 at 1.13e-8")
    for other in ("Life: 266700 at 1.12", "Life: 266500 at 1.14", "Life: 266500"):
        assert not manual.agree("Life: 266500 at 1.12", other)
    assert not manual.agree("3 rows", "4 rows")
