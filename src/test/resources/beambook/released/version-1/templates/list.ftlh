<#import "layout.ftlh" as layout>
<#import "body.ftlh" as body>
<@layout.frame label=words.index>
<nav class="contents" aria-label="${words.contents}">
<@body.entries page.navigation.contents/>
</nav>
</@layout.frame>
