<#import "layout.ftlh" as layout>
<#import "steps.ftlh" as steps>
<#import "text.ftlh" as text>
<@layout.frame label=words.appendix>
<p><@text.phrase page.cases.introduction/></p>
<@steps.numbered page.cases.list 2/>
</@layout.frame>
