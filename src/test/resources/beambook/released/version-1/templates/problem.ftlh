<#import "layout.ftlh" as layout>
<#import "body.ftlh" as body>
<@layout.frame label=words.problem>
<@body.content/>
</@layout.frame>
