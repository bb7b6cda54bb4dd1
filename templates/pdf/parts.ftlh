<#-- Sentences, steps and what steps are made of. -->
<#import "../text.ftlh" as text>

<#-- `after` is punctuation that stays on the line of the last word or formula. -->
<#macro phrase words after=""><#if after?has_content && words.runs?size == 1 && words.runs[0].formula??><span class="tied"><@text.phrase words/>${after}</span><#else><@text.phrase words/>${after}</#if></#macro>

<#macro note words><#if words.runs?has_content> <span class="note"><@phrase words/></span></#if></#macro>

<#macro steps list>
<#list list as step>
<div class="step">
<h4 id="${step.id}">${step.number}. <@phrase step.title/></h4>
<@blocks step.blocks/>
</div>
</#list>
</#macro>

<#-- An equation and what is found from it stand on one line, if they fit. -->
<#function sharesLine first second>
<#return first.balance && !first.answer && first.number == 0 && !first.note.runs?has_content
  && second.kind == "equation" && !second.balance && second.number == 0
  && first.width + second.width + second.note.plain?length / 2 lte 41>
</#function>

<#-- Beside a figure the column is `narrow`. -->
<#macro blocks list narrow=false>
<#local next = 0>
<#list list as block>
<#if block?index lt next><#continue></#if>
<#switch block.kind>
<#on "paragraph">
<p><@phrase block.text/></p>
<#on "prose">
<div class="prose">${block.html}</div>
<#on "equation">
<#if !narrow && block?has_next && sharesLine(block, list[block?index + 1])>
<#local next = block?index + 2 root = list[block?index + 1]>
<div class="equation<#if root.answer> answer</#if>"><div class="line"><span class="solved">${block.formula};</span> ${root.formula}<@note root.note/></div></div>
<#else>
<div class="equation<#if block.answer> answer</#if><#if block.number != 0> numbered</#if>"><div class="line">${block.formula}<@note block.note/></div><#if block.number != 0><div class="number">(${block.number})</div></#if></div>
</#if>
<#on "table">
<table>
<#list block.header><thead><tr><#items as cell><th><@phrase cell/></th></#items></tr></thead></#list>
<tbody><#list block.rows as row><tr><#list row as cell><td><@phrase cell/></td></#list></tr></#list></tbody>
</table>
<#on "drawing">
<#local next = block?index + 1 + block.beside>
<#if block.beside gt 0>
<div class="beside"><div class="aside" style="width:${block.width * 0.85}em"><@drawing block/></div>
<div class="writing" style="margin-left:${block.width * 0.85 + 1}em"><@blocks list[block?index + 1 ..< next] true/></div><div class="below"></div></div>
<#else>
<@drawing block/>
</#if>
</#switch>
</#list>
</#macro>

<#macro drawing block>
<div class="drawing">${block.svg}<#if block.caption.runs?has_content><p class="caption"><@phrase block.caption/></p></#if></div>
</#macro>
