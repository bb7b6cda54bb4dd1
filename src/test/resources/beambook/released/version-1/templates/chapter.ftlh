<#import "layout.ftlh" as layout>
<#import "body.ftlh" as body>
<@layout.frame label=page.number?contains(".")?then(words.section, words.chapter)>
<@body.content/>
<@body.contents/>
</@layout.frame>
