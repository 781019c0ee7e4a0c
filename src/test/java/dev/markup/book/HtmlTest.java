package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.BookOptions;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each tag, and each misplaced one, as the body of a page. */
class HtmlTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      \\book{Dune} \\script{x<y} => <p><span class='book'>Dune</span> <span class='script'>x&lt;y</span></p>
      ['body',['aside',['p','a']],['epigraph','b']] => <div class='aside'><p>a</p></div><div class='epigraph'>b</div>
      ['body',['h1','A b!'],['h2','A b'],['h7','c']] => <h1 id='a-b'>A b!</h1><h2 id='a-b-2'>A b</h2><h6 id='c' aria-level='7'>c</h6>
      ['body',['h1','a'],['p',{'id':'a'},'b']] => <h1 id='a-2'>a</h1><p id='a'>b</p>
      ['pre',{'id':'x','class':'k','language':'c'},'<'] => <pre><code id='x' class='language-c k'>&lt;</code></pre>
      ['ol',['li',{'value':'5'},'a',['ul',['li']]]] => <ol><li value='5'>a<ul><li></li></ul></li></ol>
      ['dl',['dt','a'],['dd',['p','b']]] => <dl><dt>a</dt><dd><p>b</p></dd></dl>
      \\table{\\tr{\\td{a} \\td{b}}} => <table><tr><td>a</td><td>b</td></tr></table>
      ['table',['thead',['tr',['th',{'align':'right'},'a']]]] => <table><thead><tr><th style='text-align: right'>a</th></tr></thead></table>
      ['align',{'to':'center'},['section',['hr']]] => <div style='text-align: center'><section><hr></section></div>
      ['p',['abbr',{'title':'t'},'a'],['br'],['s','b']] => <p><abbr title='t'>a</abbr><br><s>b</s></p>
      ['span',{'bold':'true','color':'Red','size':'9pt'},'a'] => <p><span style='font-weight: bold; color: #ff0000; font-size: 9pt'>a</span></p>
      ['span',{'spoiler':'true'},'a'] => <p><span class='markup-spoiler' tabindex='0'>a</span></p>
      ['link',{'href':'a b','title':'t','data-k':'v'},'a'] => <p><a href='a%20b' title='t' data-k='v'>a</a></p>
      \\email{a@b.c} \\url{http://d/} => <p><a href='mailto:a@b.c'>a@b.c</a> <a href='http://d/'>http://d/</a></p>
      \\img{no/a.png \\alt{b}} => <p><img src='no/a.png' alt='b'></p>
      \\img{a.png \\caption{b}} => <figure><img src='a.png' alt=''><figcaption>Figure 1: b</figcaption></figure>
      ['embed',{'type':'video','src':'v','loop':'true'}] => <figure><video src='v' controls='' loop=''>[v]</video></figure>
      ['img',['collection',['item',{'key':'src','type':'string'},'a']]] => <p><img src='a' alt=''></p>
      a\\comment{b} \\item{c} \\collection{d} => <p>a <span class='item'>c</span> <span class='collection'>d</span></p>
      ['body',['li','a'],['li','b'],['td','c']] => <ul><li>a</li><li>b</li></ul><table><tr><td>c</td></tr></table>
      ['p','a ',['i',['p','b']],' c'] => <p>a</p><div style='font-style: italic'><p>b</p></div><p>c</p>
      ['h1',['p','a'],['ul',['li','b']]] => <h1 id='a-b'>a   b </h1>
      ['body',['p','a'],['box','b'],['label','L']] => <p>a</p><div id='l' class='box'>b</div>
      ['pre','\\n\\na',['p','b'],'c',['img',{'alt':'d'}]] => <pre><code><br><br>abcd</code></pre>
      ['table',['caption','a'],['caption','b'],['td']] => <table><caption>a b</caption><tr><td></td></tr></table>
      ['ul','a',['dd','b']] => <ul><li>a<dl><dt></dt><dd>b</dd></dl></li></ul>
      ['body',['p','a'],['label',{'name':'L'}],['span',{'href':'#L'},'b']] => <p id='l'>a</p><p><a href='#l'>b</a></p>
      """)
  void publishes(String source, String html) throws IOException {
    Published page = Published.fragment(source);
    assertEquals(html, page.html());
    assertEquals(List.of(), page.codes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      [a] => <p>[a]</p> => undefined-link
      [a|javascript:b()] => <p>a</p> => unsafe-link
      ['link',{'href':' JAVA\\tscript:b'},'a'] => <p>a</p> => unsafe-link
      \\url{data:text/html,a} => <p>data:text/html,a</p> => unsafe-link
      \\url{http://a b/} => <p>http://a b/</p> => dead-link
      \\url{www.example.org} => <p>www.example.org</p> => dead-link
      \\email{nobody} => <p>nobody</p> => dead-link
      ['raw',{'format':'html'},'<form>&eacute;&mdash;&#x41;&none;</form>'] => <p>é—A&amp;none;</p> => raw-left-out
      ['p',{'onclick':'x','lang':'de'},'a'] => <p lang='de'>a</p> => unwritable-attribute
      ['span',{'color':'red;top:0'},'a'] => <p>a</p> => bad-value
      ['span',{'font':'a}</style>'},'a'] => <p>a</p> => bad-value
      ['raw',{'format':'html'},'<b>a&lt;</b><script>b</script>'] => <p><b>a&lt;</b></p> => raw-left-out
      ['body',['p',{'id':'a'},'b'],['p',{'id':'a'},'c']] => <p id='a'>b</p><p id='a'>c</p> => duplicate-id
      ['note_ref',{'name':'n'}] => <p>[^n]</p> => undefined-note
      ['body',['p','a'],['note_def',{'name':'n'},'b']] => <p>a</p> => unused-definition
      ['p','a\\u0001'] => <p>a\ufffd</p> => unwritable-character
      ['p','a\\u001f'] => <p>a\ufffd</p> => unwritable-character
      ['p','é<',['i','\\ud83d\\ude00\\u0085<\\ud83d']] => <p>é&lt;<i>\ud83d\ude00\ufffd&lt;\ufffd</i></p> => unwritable-character
      ['li','a\\uffff'] => <ul><li>a\ufffd</li></ul> => unwritable-character
      """)
  void warns(String source, String html, String code) throws IOException {
    Published page = Published.fragment(source);
    assertEquals(html, page.html());
    assertEquals(List.of(code), page.codes());
  }

  @Test
  void aTrustedDocumentPassesAnything() throws IOException {
    String source =
        "['body',['raw',{'format':'html'},'<div id=x>',['p',{'style':'top:0'},['link',{'href':'javascript:a'},'b'],['link',{'href':'#x'},'c']],'</div>']]";
    Published page =
        Published.of("html", source, BookOptions.defaults().withFragment(true).withRaw(true));
    assertEquals(
        "<div id=x><p style='top:0'><a href='javascript:a'>b</a><a href='#x'>c</a></p></div>",
        page.html());
    assertEquals(List.of(), page.codes());
  }

  @Test
  void notesLinkBothWaysAndInnerOnesComeLast() throws IOException {
    String html = Published.fragment("[a\\note{b\\note{c}}|http://d]\\note{e}").html();
    assertTrue(
        html.startsWith(
            "<p><a href='http://d'>a</a><sup><a id='note-1-mark' href='#note-1' role='doc-noteref'>1</a></sup>"),
        html);
    assertTrue(
        html.matches(
            ".*doc-endnotes.*'note-1'><p>b.*>3<.*'#note-1-mark' role='doc-backlink'.*'note-2'><p>e.*'note-3'><p>c.*"),
        html);
  }

  @Test
  void aNoteCanBeMarkedTwiceButNotFromInsideItself() throws IOException {
    Published page =
        Published.fragment(
            "['body',['p',['note_ref',{'name':'a'}],['note_ref',{'name':'a'}]],"
                + "['note_def',{'name':'a'},['note_ref',{'name':'b'}]],['note_def',{'name':'b'},['note_ref',{'name':'a'}]]]");
    assertEquals(List.of("note-loop"), page.codes());
    assertTrue(
        page.html().matches(".*href='#note-1-mark' .*href='#note-1-mark-2' .*<p>\\[\\^a].*"),
        page.html());
  }

  @Test
  void theContentsLeaveOutNotesAndLinks() throws IOException {
    String html = Published.fragment("## toc ##.\n\n* \\i{A}\\note{n} [b|http://c]\n\n** D").html();
    assertTrue(
        html.contains("<li><a href='#a-b'><i>A</i> b</a><ol><li><a href='#d'>D</a></li></ol></li>"),
        html);
  }

  @Test
  void theTitleIsTheMetadatasElseTheFirstHeaders() throws IOException {
    assertTrue(Published.of("html", "** A\\note{n}\n\n* B").html().contains("<title>A</title>"));
    String html =
        Published.of(
                "html", "## metadata\n\n  % Title %\n  T<\n\n  % language %\n  de\n\n##.\n\n* B")
            .html();
    assertTrue(html.contains("<title>T&lt;</title>") && html.contains("<html lang='de'>"), html);
  }
}
