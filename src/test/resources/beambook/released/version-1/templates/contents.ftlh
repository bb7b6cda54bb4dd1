<#import "layout.ftlh" as layout>
<#import "body.ftlh" as body>
<#import "text.ftlh" as text>
<@layout.frame>
<#if page.title.plain != page.book.plain>
<h2><@text.phrase page.title/></h2>
</#if>
<@body.content/>
<@body.contents/>
</@layout.frame>
