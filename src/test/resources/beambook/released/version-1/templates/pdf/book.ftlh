<#-- The PDF's bookmarks, title page and contents. The pages of the book are added after them. -->
<#import "parts.ftlh" as parts>

<#macro bookmarks headings>
<#list headings as heading>
<bookmark name="<#if heading.number?has_content>${heading.number}. </#if>${heading.title.plain}" href="#${heading.id}"><@bookmarks heading.children/></bookmark>
</#list>
</#macro>

<#macro lines headings depth>
<#list headings as heading>
<div class="line to-${heading.kind} depth-${depth}"><a href="#${heading.id}"><span class="number">${heading.number}</span><#if heading.kind == "cases">${words.appendix}. </#if><@parts.phrase heading.title/></a></div>
<@lines heading.children depth + 1/>
</#list>
</#macro>

<!DOCTYPE html>
<html lang="${page.language}">
<head>
<title>${page.book.plain}</title>
<#if page.credits.author?has_content><meta name="author" content="${page.credits.author}"></#if>
<#if page.credits.description?has_content><meta name="subject" content="${page.credits.description}"></#if>
<style>
<#include "book.css" parse=false>
<#include "custom.css" parse=false>
</style>
</head>
<body>
<bookmarks>
<#if contents?has_content><bookmark name="${words.contents}" href="#contents"></bookmark></#if>
<@bookmarks contents/>
</bookmarks>
<div class="title-page">
<p class="author">${page.credits.author}</p>
<h1><@parts.phrase page.book/></h1>
<p class="description">${page.credits.description}</p>
<#if teacher><p class="label">${words["teaching.teacher"]}</p></#if>
</div>
<#if contents?has_content>
<div class="contents" id="contents">
<h1>${words.contents}</h1>
<@lines contents 0/>
</div>
</#if>
</body>
</html>
