<#-- The topics or the methods. Here a link's number counts its pages. -->
<#import "layout.ftlh" as layout>
<#import "text.ftlh" as text>
<@layout.frame>
<#list page.navigation.contents>
<ul class="subjects">
<#items as subject>
<li><a href="${subject.href}"><span><@text.phrase subject.title/></span> <span class="count">${subject.number}</span></a></li>
</#items>
</ul>
<#else>
<p>${words.empty}</p>
</#list>
</@layout.frame>
