<#import "layout.ftlh" as layout>
<#import "text.ftlh" as text>
<#import "teaching.ftlh" as teaching>
<#assign table = page.problem.teaching.table>
<@layout.frame label=words.problem>
<p class="edition" data-edition="teacher"><span class="label">${words["teaching.teacher"]}</span> ${words["teaching.key.private"]}</p>
<p class="variant-bar"><a href="${table.problem}">${words["teaching.key.problem"]}</a> <a href="${table.csv}" download>${words["teaching.key.csv"]}</a></p>
<#list table.columns?filter(column -> column.letter?has_content && column.what.runs?has_content)>
<dl class="legend">
<#items as column>
<dt>${column.letter}</dt><dd><@text.phrase column.what/><#if column.sign?has_content> <span class="note">(${column.sign})</span></#if></dd>
</#items>
</dl>
</#list>
<@teaching.table table/>
</@layout.frame>
