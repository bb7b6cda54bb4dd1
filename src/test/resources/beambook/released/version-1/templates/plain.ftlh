<#import "layout.ftlh" as layout>
<#import "body.ftlh" as body>
<@layout.frame>
<@body.content/>
</@layout.frame>
