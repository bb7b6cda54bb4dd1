<#import "layout.ftlh" as layout>
<#import "body.ftlh" as body>
<#import "teaching.ftlh" as teaching>
<@layout.frame label=words.problem>
<#if page.problem??>
<@teaching.place page.problem.teaching.variant/>
</#if>
<@body.content/>
</@layout.frame>
